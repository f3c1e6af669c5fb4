site_name: zmatch in MkDocs Material
site_dir: dist
extra_javascript:
  - zmatch.js
theme:
  name: material
  font: false
  palette:
    - scheme: default
      toggle: { icon: material/weather-night, name: Switch to dark }
    - scheme: slate
      toggle: { icon: material/weather-sunny, name: Switch to light }
