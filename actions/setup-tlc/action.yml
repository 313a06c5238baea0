name: Set up tlc
description: Puts the tlc command on the PATH, and leaves the job's Node as it is.
runs:
  using: node24
  main: ../../dist/setup-tlc.js
branding:
  icon: terminal
  color: yellow
