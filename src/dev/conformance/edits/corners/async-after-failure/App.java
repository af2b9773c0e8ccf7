package com.example.asyncafterfailure;

@Component
class Worker {
  @Async
  public void work(CountDownLatch begun) {
    begun.countDown();
  }
}

abstract class LastWords {
  @Autowired Worker worker;

  @PreDestroy
  void close() throws InterruptedException {
    var begun = new CountDownLatch(1);
    try {
      worker.work(begun);
      begun.await();
      System.out.println("accepted");
    } catch (RuntimeException e) {
      System.out.println(e.getClass().getSimpleName());
    }
  }
}

@Component
class Eager extends LastWords {}

@Component
class Initializer extends LastWords implements ServletContextInitializer {
  public void onStartup(ServletContext servletContext) {}
}

@Component
class Failing {
  Failing() {
    throw new IllegalStateException("boom");
  }
}

@EnableAsync
@SpringBootApplication
public class App {
  public static void main(String[] args) throws Exception {
    SpringApplication.run(App.class, args);
  }
}
