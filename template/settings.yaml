title: Our audits
# description: What the home page says first.
# logo: logo.svg                       # an image in public/
# dispute: mailto:editors@example.org  # where a verdict is disputed
# links:
#   Journal: https://example.org
