# shellcheck shell=bash

# Leaves out the progress bar that a slow machine adds. Takes grep's options and files.
without_progress() {
  grep -v -E '^\[[#.]+\] ' "$@"
}
