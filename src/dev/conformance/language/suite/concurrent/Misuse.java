import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

public class Misuse {
  interface Action { void run() throws Exception; }
  static void attempt(Action action) {
    try { action.run(); System.out.println("fine"); } catch (Exception e) { System.out.println(e); }
  }

  public static void main(String[] args) throws Exception {
    RuntimeException error = new RuntimeException("same");
    attempt(() -> error.addSuppressed(error));
    attempt(() -> error.addSuppressed(null));
    attempt(() -> error.initCause(error));
    attempt(() -> { try (AutoCloseable resource = () -> { throw error; }) { throw error; } });
    attempt(() -> CompletableFuture.failedFuture(error).whenComplete((value, thrown) -> { throw error; }).join());
    System.out.println(error.getSuppressed().length);

    Map<String, String> map = new ConcurrentHashMap<>(Map.of("a", "b"));
    attempt(() -> map.putIfAbsent("a", null));
    attempt(() -> map.replace("z", null));
    attempt(() -> map.replace("a", null, "c"));
    Map<String, String> view = Collections.unmodifiableMap(map);
    System.out.println(view == Collections.unmodifiableMap(view));

    Semaphore permits = new Semaphore(1);
    attempt(() -> permits.release(-1));
    attempt(() -> permits.acquire(-1));
    Thread.currentThread().interrupt();
    attempt(() -> permits.tryAcquire(0, TimeUnit.SECONDS));
    attempt(() -> Thread.currentThread().join(-1));
    attempt(() -> { synchronized (map) { map.wait(-1); } });
    System.out.println(Executors.newSingleThreadExecutor() instanceof ThreadPoolExecutor);

    AtomicInteger count = new AtomicInteger();
    CountDownLatch hasRead = new CountDownLatch(1), hasChanged = new CountDownLatch(1);
    Thread slow = new Thread(() -> count.updateAndGet(old -> { hasRead.countDown(); attempt(hasChanged::await); return old + 1; }));
    slow.start();
    hasRead.await();
    count.addAndGet(10);
    hasChanged.countDown();
    slow.join();
    System.out.println(count);
  }
}
