title: epiaudit
logo: logo.svg
