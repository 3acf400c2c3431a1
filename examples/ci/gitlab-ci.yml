# An earlier job leaves the dds-interop package as an artifact.
interoperability:
  image: debian:12
  script:
    - apt-get update && apt-get install -y ./dds-interop_*.deb
    - iop run --local --max-time 600
  artifacts:
    when: always
    paths: [results]
    reports:
      junit: results/junit.xml
