#!/bin/sh
# Usage: check.sh PROGRAM
test "$("$1" 1071 462)" = 21
