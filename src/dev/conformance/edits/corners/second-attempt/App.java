package com.example.secondattempt;

@Component
class Broker implements SmartLifecycle {
  public boolean isRunning() { return true; }
  public void start() {}
  public void stop() {}
}

abstract class Flaky implements Lifecycle {
  static int attempts;

  public boolean isRunning() { return true; }
  public void start() {}
  public void stop() {}

  @PostConstruct
  void init() {
    if (attempts++ % 2 == 0) throw new IllegalStateException("not yet");
  }
}

@Component
@Lazy
class ByConstructor extends Flaky {
  ByConstructor(Broker broker) {}
}

@Component
@Lazy
class ByField extends Flaky {
  @Autowired Broker broker;
}

@Component
@Lazy
class BySetter extends Flaky {
  @Autowired
  void setBroker(Broker broker) {}
}

@SpringBootApplication
public class App {
  public static void main(String[] args) throws Exception {
    var context = SpringApplication.run(App.class, args);
    for (String name : List.of("byConstructor", "byField", "bySetter")) {
      try {
        context.getBean(name);
      } catch (RuntimeException e) {
        context.getBean(name);
      }
    }
    context.close();
  }
}
