name: Nightly rebuild

# GitHub disables a scheduled workflow after 60 idle days. In a file of its own, it takes no other with it.
on:
  schedule:
    - cron: "17 23 * * *" # after midnight in Bratislava, summer and winter
  workflow_dispatch:

permissions: {}

jobs:
  rebuild:
    name: Rebuild
    permissions:
      contents: read
      pages: write # to publish
      id-token: write # to prove where the deployment comes from
    uses: $/.github/workflows/pages.yml
