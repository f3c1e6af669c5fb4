project = "zmatch in Sphinx"
html_static_path = ["_static"]
html_js_files = ["zmatch.js"]
html_theme_options = {"navigation_with_keys": True}
