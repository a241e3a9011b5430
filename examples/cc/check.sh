#!/bin/sh
# Usage: check.sh WEIR-RUN MODULE
test "$("$1" "$2" 1071 462)" = 21
