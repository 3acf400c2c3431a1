<?xml version="1.0" encoding="UTF-8"?>
<!-- A draft. For each issue find the cause, rewrite its reason and evidence, and keep only the side at fault. -->
<known_issues version="1">
    <issue id="draft-1-chosen">
        <reason>Not yet explained: writer matched 0 of 1 reader and reported incompatible reliability; reader matched 0 of 1 writer and reported incompatible reliability</reason>
        <evidence>None yet. Seen in the run a82f2c78 of 2026-12-26T19:46:51. To see it again: interop/testall --local --suite mine.xml --test chosen --sender cyclone --receiver cyclone offer=best_effort timeout=6</evidence>
        <failure suite="mine" sender="cyclone 0.10.2" receiver="cyclone 0.10.2" cases="chosen" findings="reader.no-match, writer.no-match"/>
        <failure suite="mine" sender="cyclone 0.10.2" receiver="fastdds 2.9.1" cases="chosen" findings="reader.no-match, writer.no-match"/>
    </issue>
</known_issues>
