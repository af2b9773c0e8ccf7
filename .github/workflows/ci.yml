name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: bash .ci/run
        env:
          # Ubuntu's packages of both browsers are snaps, and the runner already has these.
          CHROMIUM_PATH: /usr/bin/google-chrome
          FIREFOX_PATH: /usr/bin/firefox
