# Most repositories hold other YAML too, so by default only a `models` directory and files named
# *.msrel.yaml are taken. Set `files` to choose others.
- id: msrel-validate
  name: msrel validate
  description: Find every mistake in reliability models.
  entry: msrel validate
  language: python
  files: &models (^|/)models/.*\.ya?ml$|\.msrel\.ya?ml$

- id: msrel-check
  name: msrel check
  description: Test reliability models against their requirements.
  entry: msrel check
  language: python
  files: *models
