name: Cenostrop check
description: Checks price lists against ÚRSO's approved maximums, from the catalogue or from your own decisions.

inputs:
  files:
    description: Files, folders or globs, one on each line. Matching nothing is an error. A folder gives no DOCX, ODT, PDF, HTML or Markdown files, so name those.
    required: true
  decisions:
    description: Your own decisions and their amendments, as PDF, text or catalogue YAML. Files, folders or globs, one on each line.
  guide:
    description: The guide for every file. Without it, cennik.xlsx uses cennik.xlsx.guide.yaml if that lies beside it.
  catalogue:
    description: A catalogue's folder in your repository, in place of the one that comes with this version.
  sheet:
    description: Check only these sheets of a workbook, one on each line.
  lang:
    description: The language of the findings, en (the default) or sk.
  strict:
    description: Fail on warnings too (true or false).
    default: "false"
  allow-unverified:
    description: Pass lists for which no decision is held (true or false).
    default: "false"
  supplier:
    description: The IČO, for a table that does not say.
  commodity:
    description: gas or electricity, for a table that does not say.
  customers:
    description: household, small-business, social-services or apartment-building, for a table that does not say.
  valid-from:
    description: The first day, for a table that does not say.
  valid-through:
    description: The last day, for a table that does not say.
  unit:
    description: EUR/kWh or EUR/MWh, for a table that does not say.
  covers:
    description: supply or supply-and-network, for a table that does not say.

runs:
  using: composite
  steps:
    - id: python
      uses: actions/setup-python@v7
      with:
        python-version: "3.11"
        update-environment: false

    - name: Install Cenostrop
      shell: bash
      env:
        PYTHON: ${{ steps.python.outputs.python-path }}
      run: bash "$GITHUB_ACTION_PATH/install.sh"

    # Inputs travel as environment variables, so that none is ever read as code.
    - name: Check the price lists
      shell: bash
      env:
        PYTHON: ${{ steps.python.outputs.python-path }}
        INPUT_FILES: ${{ inputs.files }}
        INPUT_DECISIONS: ${{ inputs.decisions }}
        INPUT_GUIDE: ${{ inputs.guide }}
        INPUT_CATALOGUE: ${{ inputs.catalogue }}
        INPUT_SHEET: ${{ inputs.sheet }}
        INPUT_LANG: ${{ inputs.lang }}
        INPUT_STRICT: ${{ inputs.strict }}
        INPUT_ALLOW_UNVERIFIED: ${{ inputs.allow-unverified }}
        INPUT_SUPPLIER: ${{ inputs.supplier }}
        INPUT_COMMODITY: ${{ inputs.commodity }}
        INPUT_CUSTOMERS: ${{ inputs.customers }}
        INPUT_VALID_FROM: ${{ inputs.valid-from }}
        INPUT_VALID_THROUGH: ${{ inputs.valid-through }}
        INPUT_UNIT: ${{ inputs.unit }}
        INPUT_COVERS: ${{ inputs.covers }}
      run: bash "$GITHUB_ACTION_PATH/check.sh"
