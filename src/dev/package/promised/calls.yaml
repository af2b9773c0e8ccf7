# Calls of the command at commit 0f11c6d, and what it answered.
- call: explain src/dev/package/promised/Shop.java --json
  status: 0
  json:
    formatVersion: 1
    application: shop.Shop
    boot: '4.2'
    steps:
      - hook: constructor-injection
        bean: prices
        method: constructor
        file: src/dev/package/promised/Shop.java
        line: 21
      - hook: post-construct
        bean: prices
        method: load
        file: src/dev/package/promised/Shop.java
        line: 23
      - hook: port-open
      - hook: application-ready-event
        bean: prices
        method: announce
        file: src/dev/package/promised/Shop.java
        line: 26
        event: ApplicationReadyEvent
      - hook: ready
    otherSteps: []
    assumptions:
      - Spring Boot 4.2, since no build file gives a version.
      - A servlet web server, since no build file says otherwise.
      - No profile is active.
      - Spring Boot's default settings, since no application.properties or .yml was read.
      - Beans from libraries are not shown, and can have yours created earlier.
      - 'No method is run: beans that one looks up, and events that it publishes, are not shown.'
    findings: []
    silenced: 0
    idle:
      - file: src/dev/package/promised/Shop.java
        line: 32
        class: Seed
        method: run
        reason: '@Profile("dev") does not match.'
    unread: []
    otherApplications: []
- call: explain src/dev/package/promised/Shop.java --json --boot 3.5 --profile dev,other
  status: 0
  json:
    formatVersion: 1
    application: shop.Shop
    boot: '3.5'
    steps:
      - hook: constructor-injection
        bean: prices
        method: constructor
        file: src/dev/package/promised/Shop.java
        line: 21
      - hook: post-construct
        bean: prices
        method: load
        file: src/dev/package/promised/Shop.java
        line: 23
      - hook: constructor-injection
        bean: seed
        method: constructor
        file: src/dev/package/promised/Shop.java
        line: 31
      - hook: port-open
      - hook: command-line-runner
        bean: seed
        method: run
        file: src/dev/package/promised/Shop.java
        line: 32
      - hook: application-ready-event
        bean: prices
        method: announce
        file: src/dev/package/promised/Shop.java
        line: 26
        event: ApplicationReadyEvent
      - hook: ready
    otherSteps: []
    assumptions:
      - Spring Boot 3.5, as chosen.
      - A servlet web server, since no build file says otherwise.
      - 'Active profiles: dev, other.'
      - Spring Boot's default settings, since no application.properties or .yml was read.
      - Beans from libraries are not shown, and can have yours created earlier.
      - 'No method is run: beans that one looks up, and events that it publishes, are not shown.'
    findings: []
    silenced: 0
    idle: []
    unread: []
    otherApplications: []
- call: explain src/dev/package/promised/Shop.java --json --profile dev --profile broken
  status: 1
  json:
    formatVersion: 1
    application: shop.Shop
    boot: '4.2'
    steps:
      - hook: constructor-injection
        bean: basket
        method: constructor
        file: src/dev/package/promised/Shop.java
        line: 40
      - hook: constructor-injection
        bean: prices
        method: constructor
        file: src/dev/package/promised/Shop.java
        line: 21
      - hook: post-construct
        bean: prices
        method: load
        file: src/dev/package/promised/Shop.java
        line: 23
      - hook: constructor-injection
        bean: seed
        method: constructor
        file: src/dev/package/promised/Shop.java
        line: 31
      - hook: port-open
      - hook: command-line-runner
        bean: seed
        method: run
        file: src/dev/package/promised/Shop.java
        line: 32
      - hook: application-ready-event
        bean: prices
        method: announce
        file: src/dev/package/promised/Shop.java
        line: 26
        event: ApplicationReadyEvent
      - hook: ready
    otherSteps: []
    assumptions:
      - Spring Boot 4.2, since no build file gives a version.
      - A servlet web server, since no build file says otherwise.
      - 'Active profiles: dev, broken.'
      - Spring Boot's default settings, since no application.properties or .yml was read.
      - Beans from libraries are not shown, and can have yours created earlier.
      - 'No method is run: beans that one looks up, and events that it publishes, are not shown.'
    findings:
      - rule: field-read-in-constructor
        severity: error
        file: src/dev/package/promised/Shop.java
        line: 41
        message: 'The field prices is still null here: Spring injects fields after the constructor has returned.'
        fix: Take prices as a constructor parameter, or move this code to a @PostConstruct method.
        guide: /docs/troubleshooting/null-field
    silenced: 0
    idle: []
    unread: []
    otherApplications: []
- call: explain nowhere --json
  status: 2
- call: run --list
  status: 0
- call: run application-runner --boot 3.5 -- --region=eu
  status: 0
- call: run constructor-injection-null-field
  status: 1
- call: run nowhere.ts
  status: 2
- call: serve --port none
  status: 2

# Calls that the release with Java and logs added, and what it answered.
- call: explain src/dev/package/promised/Shop.java --json --app Shop --set spring.profiles.active=broken --verbose
  status: 1
  json:
    formatVersion: 1
    application: shop.Shop
    boot: '4.2'
    outcome: fails
    outcomeCertain: true
    steps:
      - hook: constructor-injection
        bean: basket
        method: constructor
        file: src/dev/package/promised/Shop.java
        line: 40
      - hook: constructor-injection
        bean: prices
        method: constructor
        file: src/dev/package/promised/Shop.java
        line: 21
        notReached: true
      - hook: post-construct
        bean: prices
        method: load
        file: src/dev/package/promised/Shop.java
        line: 23
        notReached: true
      - hook: port-open
        notReached: true
      - hook: application-ready-event
        bean: prices
        method: announce
        file: src/dev/package/promised/Shop.java
        line: 26
        event: ApplicationReadyEvent
        notReached: true
      - hook: ready
        notReached: true
    otherSteps: []
    assumptions:
      - Spring Boot 4.2, since no build file gives a version.
      - A servlet web server, since no build file says otherwise.
      - 'Active profiles: broken.'
      - Spring Boot's default settings, since no application.properties or .yml was read.
      - spring.profiles.active as chosen.
      - Beans from libraries are not shown, and can have yours created earlier.
      - 'No method is run: beans that one looks up, and events that it publishes, are not shown.'
    diagnoses: []
    findings:
      - rule: field-read-in-constructor
        severity: error
        file: src/dev/package/promised/Shop.java
        line: 41
        message: 'The field prices is still null here: Spring injects fields after the constructor has returned.'
        fix: Take prices as a constructor parameter, or move this code to a @PostConstruct method.
        guide: /docs/troubleshooting/null-field#field-read-in-constructor
    silenced: 0
    idle:
      - file: src/dev/package/promised/Shop.java
        line: 32
        class: Seed
        method: run
        reason: '@Profile("dev") does not match.'
    unread: []
    otherApplications: []
- call: explain src/dev/package/promised/Shop.java --sarif
  status: 0
- call: explain src/dev/package/promised/failed-start.log --json
  status: 1
  json:
    formatVersion: 1
    steps: []
    otherSteps: []
    assumptions: []
    outcome: fails
    outcomeCertain: true
    diagnoses:
      - file: src/dev/package/promised/failed-start.log
        line: 34
        outcome: fails
        bean: mailer
        method: connect
        cause: 'java.lang.IllegalStateException: No mail server'
        message: The start failed in the @PostConstruct method mailer.connect().
        fix: Start at your topmost frame, and correct what the root cause names.
        guide: /docs/guides/read-a-stack-trace
    findings: []
    silenced: 0
    idle: []
    unread: []
    otherApplications: []
- call: run src/dev/package/promised/Shop.java --boot 3.5 -- --spring.profiles.active=broken
  status: 1
