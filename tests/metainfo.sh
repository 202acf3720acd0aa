#!/usr/bin/env bash
# Validates the metainfo file. The project has no homepage, which is the one complaint that may stand.
report=$(LC_ALL=C appstreamcli validate --no-net "$1") && exit
echo "$report"
complaints=$(grep -E '^[EW]:' <<<"$report")
[[ $complaints == *url-homepage-missing && $complaints != *$'\n'* ]]
