package com.example.schedulerdestroyed;

@Component
class Job {
  static final CountDownLatch begun = new CountDownLatch(1);
  static final CountDownLatch interrupted = new CountDownLatch(1);

  @Scheduled(initialDelay = 0)
  void run() {
    begun.countDown();
    try {
      Thread.sleep(99_000);
    } catch (InterruptedException e) {
      interrupted.countDown();
    }
  }

  @PreDestroy
  void close() throws InterruptedException {
    System.out.println("interrupted: " + interrupted.await(20, TimeUnit.SECONDS));
  }
}

@Component
@Lazy
class Feed implements SmartLifecycle {
  public boolean isRunning() { return false; }
  public void start() {}
  public void stop() {}

  @PreDestroy
  void close() throws InterruptedException {
    System.out.println("interrupted: " + Job.interrupted.await(1, TimeUnit.SECONDS));
  }
}

@EnableScheduling
@SpringBootApplication
public class App {
  public static void main(String[] args) throws Exception {
    var context = SpringApplication.run(App.class, args);
    Job.begun.await();
    context.close();
  }
}
