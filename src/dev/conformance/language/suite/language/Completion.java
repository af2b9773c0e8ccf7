import java.io.IOException;
import java.util.concurrent.*;
import java.util.function.*;

public class Completion {
  Exception e;
  void rethrow() throws IOException { try { throw new IOException("rethrown"); } catch (Exception e) { this.e = e; throw e; } }
  static int overruled() { while (true) { try { break; } finally { return 1; } } }
  static String kind(Runnable body) { return "void"; }
  static String kind(Callable<String> body) { return "value"; }

  public static void main(String[] args) {
    int n = args.length;
    System.out.println(kind(() -> { if (n > 0) throw new Error(); else throw new RuntimeException(); }));
    System.out.println(kind(() -> { if (n > 0) throw new Error(); }));
    System.out.println(kind(() -> { while (true) { System.out.println("take a break"); Thread.sleep(1); } }));
    System.out.println(kind(() -> { while (true) { for (;;) break; } }));
    System.out.println(kind(() -> { while (true) { if (n > 0) break; } }));
    System.out.println(kind(() -> { outer: while (true) { for (;;) break outer; } }));
    System.out.println(kind(() -> { do { } while (true); }));
    System.out.println(kind(() -> { try { for (;;) Thread.sleep(1); } finally { System.out.println(); } }));
    System.out.println(kind(() -> { try { for (;;) Thread.sleep(1); } catch (InterruptedException e) { } }));
    System.out.println(kind(() -> { synchronized (args) { throw new Error(); } }));
    System.out.println(kind(() -> { switch (n) { case 1: System.out.println(); default: throw new Error(); } }));
    System.out.println(kind(() -> { switch (n) { case 1 -> System.out.println(); default -> throw new Error(); } }));
    try { new Completion().rethrow(); } catch (IOException e) { System.out.println(e.getMessage()); }
    System.out.println(overruled());
    int set;
    if (n == 0 ? (set = 2) > 0 : false) System.out.println(set);
  }
}
