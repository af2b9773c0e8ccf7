import java.util.*;
import java.util.concurrent.*;

public class Dispatch {
  static String say(String text) { System.out.println(text); return text; }

  static class Order { record Event() {} }
  static class User { record Event() {} }
  static class Orders { String on(Order.Event event) { return "order"; } }
  static class Both extends Orders { String on(User.Event event) { return "user"; } }
  static class Audited extends Both {
    String on(User.Event event) { return "audited"; }
    class Inner { String above() { return Audited.super.on(new User.Event()); } }
  }

  interface Root { String NAME = say("Root is initialised"); default String name() { return NAME; } }
  interface Middle extends Root { String UNUSED = say("Middle is initialised"); }
  static class Leaf implements Middle { static { say("Leaf is initialised"); } Leaf(String argument) {} }
  interface AbstractAgain extends Root { String name(); }
  interface Greeter { String WORD = say("Greeter is initialised"); default String word() { return WORD; } void greet(); }

  // These methods are named as the library's own fields are.
  static class Answer extends CompletableFuture<String> { String result() { return "own"; } }
  static class Job extends FutureTask<String> { Job() { super(() -> "done"); } String result() { return "own"; } boolean repeats() { return false; } }
  static class Fault extends RuntimeException { List<String> suppressed() { return null; } }

  public static void main(String[] args) throws Exception {
    for (Both each : List.of(new Both(), new Audited())) say(each.on(new Order.Event()) + " " + each.on(new User.Event()));
    say(new Audited().new Inner().above());
    say(new Leaf(say("the argument is evaluated")).name());
    AbstractAgain lambda = () -> "lambda";
    say(lambda.name());
    Greeter greeter = () -> {};
    say(greeter.word() + " already");
    Job job = new Job();
    job.run();
    say(new Answer().isDone() + " " + job.get() + " " + new Fault().getSuppressed().length);
  }
}
