price-lists:
  image: python:3.11
  script:
    - pip install git+https://github.com/OWNER/cenostrop@main
    - cenostrop check cenniky/ --format junit > report.xml || true
    - cenostrop check cenniky/
  artifacts:
    when: always
    reports:
      junit: report.xml
