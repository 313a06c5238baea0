rules:
  unpinned-uses:
    config:
      policies:
        # The examples show this project's own actions by their release tag.
        OWNER/tlc-actions/*: ref-pin
        "*": hash-pin
  # It asks for `uses: $/actions/x`, which act and actionlint refuse, so no workflow could be tested.
  self-repository:
    disable: true
