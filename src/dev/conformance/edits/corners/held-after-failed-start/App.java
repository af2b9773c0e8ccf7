package com.example.heldafterfailedstart;

@Component
class Worker {
  @Async
  public void work(CountDownLatch begun) {
    begun.countDown();
  }
}

@Component
class Faulty implements SmartLifecycle {
  @Autowired Worker worker;

  public boolean isRunning() { return false; }
  public void start() { throw new IllegalStateException("boom"); }
  public void stop() {}

  @PreDestroy
  void close() throws InterruptedException {
    var begun = new CountDownLatch(1);
    worker.work(begun);
    System.out.println("begun: " + begun.await(1, TimeUnit.SECONDS));
  }
}

@EnableAsync
@SpringBootApplication
public class App {
  public static void main(String[] args) throws Exception {
    SpringApplication.run(App.class, args);
  }
}
