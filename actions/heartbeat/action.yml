name: Send a heartbeat
description: Tells a dead man's switch that a workflow has succeeded.
inputs:
  heartbeat:
    description: The URL to call, from a secret. It is never logged. Without it, `TLC_HEARTBEAT`.
runs:
  using: node24
  main: ../../dist/heartbeat.js
branding:
  icon: activity
  color: yellow
