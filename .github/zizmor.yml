rules:
  unpinned-uses:
    config:
      policies:
        # The examples show this project's own actions by their release tag.
        OWNER/tlc-actions/*: ref-pin
        "*": hash-pin
  self-repository:
    ignore:
      # It is copied with the repository, often to an Enterprise Server, which has no `$/`.
      - deploy.yml
