site_name: Tuibu 推步
site_description: Three Chinese astronomical systems as original, translation and live computation
# Optional. The site runs at any address; this adds canonical links and a sitemap.
site_url: !ENV [TUIBU_SITE_URL, null]
site_dir: !ENV [TUIBU_SITE_DIR, site]
strict: true
copyright: Translations, notes and collation are model-made. Source texts public domain; the rest under the MIT licence.

theme:
  name: material
  custom_dir: docs/theme
  font: false
  logo: assets/seal.svg
  favicon: assets/seal.svg
  features: [navigation.tabs, navigation.indexes, navigation.footer]
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: custom
      accent: custom
      toggle: {icon: material/weather-night, name: Switch to dark}
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: custom
      accent: custom
      toggle: {icon: material/weather-sunny, name: Switch to light}

hooks: [scripts/sitegen/hook.py]
plugins:
  - mkdocstrings:
      handlers:
        python:
          paths: [calc]
          options:
            heading_level: 3
            members_order: source
            merge_init_into_class: true
            separate_signature: false
            show_bases: false
            show_labels: false
            show_root_full_path: false
            show_root_heading: true
            show_source: false
            filters: ["!^_"]

markdown_extensions:
  - attr_list
  - md_in_html
  - tables
  - pymdownx.highlight
  - pymdownx.superfences
  - smarty: {smart_dashes: false, smart_ellipses: false}
  - toc: {toc_depth: 3}

extra:
  generator: false
extra_javascript:
  - {path: assets/main.js, type: module}

exclude_docs: |
  /messages/
  /text/
  /theme/
not_in_nav: |
  /p/*/
  /source/*/
  /search.md
validation:
  nav: {omitted_files: warn}
  links: {anchors: warn, unrecognized_links: warn}

nav:
  - Home: index.md
  # Each system follows here, with its chapters.
  - Lessons:
      - The New Year of 1281: lesson.md
      - How an eclipse was predicted: lessons/eclipse.md
      - Why a planet turns back: lessons/planet.md
  - Whole working: working.md
  - Dates: dates.md
  - Workbench:
      - Year: workbench/year.md
      - Eclipses: workbench/eclipses.md
      - Sky: workbench/sky.md
      - Planet: workbench/planet.md
      - Side by side: compare.md
      - Console: workbench/console.md
  - Reference:
      - Glossary: glossary.md
      - Concordance: concordance.md
      - Apparatus: apparatus.md
      - Evidence: evidence.md
      - Editorial method: method.md
      - Further reading: reading.md
      - Citing and downloads: citing.md
      - Credits: credits.md
  - Manual:
      - Reading the text: manual/reading.md
      - Following a computation: manual/following.md
      - Command line: manual/command-line.md
      - Dates: manual/dates.md
      - Python: manual/python.md
      - Procedures: source.md
      - Limits: manual/limits.md
      - Speed: manual/speed.md
      - Publishing: manual/publishing.md
      - Architecture: manual/architecture.md
      - Adding to the edition: manual/extending.md
