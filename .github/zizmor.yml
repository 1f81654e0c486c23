rules:
  unpinned-uses:
    config:
      # GitHub's own actions may follow a major version. Any other must be pinned to a commit.
      policies:
        actions/*: ref-pin
        "*": hash-pin
