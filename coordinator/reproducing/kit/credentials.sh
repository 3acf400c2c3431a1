#!/bin/sh
# usage: credentials.sh FOLDER
# Makes a throw-away authority in a new FOLDER, with a certificate and signed permissions for each program.
set -eu
documents=$(cd "$(dirname "$0")" && pwd)
# Each program, and the name in its certificate. The hash of that name decides who starts the handshake.
identities='%identities%'
key='%key%'

mkdir -m 700 "$1"
cd "$1"
sign() { openssl smime -sign -text -in "$documents/$1.xml" -out "$1.p7s" -signer authority.pem -inkey authority.key; }

# shellcheck disable=SC2086 # The kind of key has several words.
request() { openssl req -utf8 -nodes -newkey $key "$@"; }
request -x509 -subj /CN=authority -keyout authority.key -out authority.pem
sign governance
for each in $identities; do
    program=${each%=*}
    request -subj "/CN=${each#*=}" -keyout "$program.key" |
        openssl x509 -req -CA authority.pem -CAkey authority.key -CAcreateserial -out "$program.pem"
    sign "$program.permissions"
done
