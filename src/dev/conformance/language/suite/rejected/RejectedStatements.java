class Rejected { public static void main(String[] args) {
  int a = "text";
}}
// ====
class Rejected { public static void main(String[] args) {
  long big = 1; int small = big;
}}
// ====
class Rejected { public static void main(String[] args) {
  float f = 1.5;
}}
// ====
class Rejected { public static void main(String[] args) {
  byte b = 200;
}}
// ====
class Rejected { public static void main(String[] args) {
  String s = 1;
}}
// ====
class Rejected { public static void main(String[] args) {
  boolean b = 0;
}}
// ====
class Rejected { public static void main(String[] args) {
  if (1) {}
}}
// ====
class Rejected { public static void main(String[] args) {
  unknown++;
}}
// ====
class Rejected { public static void main(String[] args) {
  Unknown value = null;
}}
// ====
class Rejected { public static void main(String[] args) {
  missing();
}}
// ====
class Rejected { public static void main(String[] args) {
  new Rejected().missing(1);
}}
// ====
class Rejected { void instance() {} public static void main(String[] args) {
  instance();
}}
// ====
class Rejected { int field; public static void main(String[] args) {
  field = 1;
}}
// ====
class Rejected { public static void main(String[] args) {
  this.toString();
}}
// ====
class Rejected { static int twice(int n) { return n; } public static void main(String[] args) {
  twice("a");
}}
// ====
class Rejected { static int twice(int n) { return n; } public static void main(String[] args) {
  twice(1, 2);
}}
// ====
class Rejected { static int twice(int n) { return n; } public static void main(String[] args) {
  twice();
}}
// ====
class Rejected { static void nothing() {} public static void main(String[] args) {
  int a = nothing();
}}
// ====
class Rejected { static void nothing() {} public static void main(String[] args) {
  System.out.println(nothing());
}}
// ====
class Rejected { public static void main(String[] args) {
  int a = 1; int a = 2;
}}
// ====
class Rejected { public static void main(String[] args) {
  int a; System.out.println(a);
}}
// ====
class Rejected { public static void main(String[] args) {
  int a; if (args.length > 0) a = 1; System.out.println(a);
}}
// ====
class Rejected { public static void main(String[] args) {
  int a; while (args.length > 0) { a = 1; } a++;
}}
// ====
class Rejected { public static void main(String[] args) {
  int a; switch (args.length) { case 0: a = 1; } a++;
}}
// ====
class Rejected { static int twice(int n) { return n; } public static void main(String[] args) {
  int a; try { a = twice(1); } catch (RuntimeException e) {} a++;
}}
// ====
class Rejected { public static void main(String[] args) {
  final int a = 1; a = 2;
}}
// ====
class Rejected { public static void main(String[] args) {
  final int a; a = 1; a = 2;
}}
// ====
class Rejected { public static void main(String[] args) {
  final int a; while (args.length > 0) { a = 1; }
}}
// ====
class Rejected { static int twice(int n) { return n; } public static void main(String[] args) {
  int a = 1; a++; Runnable r = () -> twice(a);
}}
// ====
class Rejected { public static void main(String[] args) {
  int a = 1; Runnable r = () -> { a = 2; };
}}
// ====
class Rejected { public static void main(String[] args) {
  for (int i = 0; i < 1; i++) { new Object() { int copy = i; }; }
}}
// ====
class Rejected { public static void main(String[] args) {
  Runnable r = args -> {};
}}
// ====
class Rejected { public static void main(String[] args) {
  Runnable r = () -> 1;
}}
// ====
class Rejected { public static void main(String[] args) {
  Object o = () -> {};
}}
// ====
class Rejected { public static void main(String[] args) {
  var v = () -> {};
}}
// ====
class Rejected { public static void main(String[] args) {
  var v = null;
}}
// ====
class Rejected { public static void main(String[] args) {
  var v;
}}
// ====
class Rejected { public static void main(String[] args) {
  Thread.sleep(1);
}}
// ====
class Rejected { public static void main(String[] args) {
  Runnable r = () -> Thread.sleep(1);
}}
// ====
class Rejected { public static void main(String[] args) {
  throw new Exception();
}}
// ====
class Rejected { public static void main(String[] args) {
  throw "text";
}}
// ====
class Rejected { static void nothing() {} public static void main(String[] args) {
  try { nothing(); } catch (java.io.IOException e) {}
}}
// ====
class Rejected { static void nothing() {} public static void main(String[] args) {
  try { nothing(); } catch (Exception e) {} catch (RuntimeException e) {}
}}
// ====
class Rejected { public static void main(String[] args) {
  try (String s = "") {}
}}
// ====
class Rejected { public static void main(String[] args) {
  try (AutoCloseable c = null) {}
}}
// ====
class Rejected { public static void main(String[] args) {
  return 1;
}}
// ====
class Rejected { static void nothing() {} public static void main(String[] args) {
  return;
  nothing();
}}
// ====
class Rejected { static void nothing() {} public static void main(String[] args) {
  while (true) {}
  nothing();
}}
// ====
class Rejected { public static void main(String[] args) {
  break;
}}
// ====
class Rejected { public static void main(String[] args) {
  continue;
}}
// ====
class Rejected { public static void main(String[] args) {
  for (;;) { break missing; }
}}
// ====
class Rejected { public static void main(String[] args) {
  1 + 1;
}}
// ====
class Rejected { public static void main(String[] args) {
  "a".length;
}}
// ====
class Rejected { public static void main(String[] args) {
  int n = 1; n.toString();
}}
// ====
class Rejected { public static void main(String[] args) {
  int n = 1; n[0] = 1;
}}
// ====
class Rejected { public static void main(String[] args) {
  int[] a = {"x"};
}}
// ====
class Rejected { public static void main(String[] args) {
  int[] a = new int[2L];
}}
// ====
class Rejected { public static void main(String[] args) {
  String s = "a" - "b";
}}
// ====
class Rejected { public static void main(String[] args) {
  boolean b = "a" == 1;
}}
// ====
class Rejected { public static void main(String[] args) {
  boolean b = !1;
}}
// ====
class Rejected { public static void main(String[] args) {
  boolean b = "a" instanceof Integer;
}}
// ====
class Rejected { public static void main(String[] args) {
  Integer i = (Integer) "a";
}}
// ====
class Rejected { public static void main(String[] args) {
  Long l = 1;
}}
// ====
class Rejected { public static void main(String[] args) {
  java.util.List<int> list;
}}
// ====
class Rejected { public static void main(String[] args) {
  java.util.List<String> list = new java.util.ArrayList<Integer>();
}}
// ====
class Rejected { public static void main(String[] args) {
  java.util.List<String> list = java.util.List.of(1);
}}
// ====
class Rejected { public static void main(String[] args) {
  new java.util.ArrayList<String>().add(1);
}}
// ====
class Rejected { public static void main(String[] args) {
  int n = java.util.List.of("a").get(0);
}}
// ====
class Rejected { public static void main(String[] args) {
  for (String s : 1) {}
}}
// ====
class Rejected { public static void main(String[] args) {
  for (int n : args) {}
}}
// ====
class Rejected { public static void main(String[] args) {
  switch (1) { case 1: case 1: }
}}
// ====
class Rejected { public static void main(String[] args) {
  switch (args.length) { case "a": }
}}
// ====
class Rejected { public static void main(String[] args) {
  int n = switch (1) { case 1 -> 1; };
}}
// ====
class Rejected { public static void main(String[] args) {
  int k = 1; switch (1) { case k: }
}}
// ====
class Rejected { public static void main(String[] args) {
  new Runnable();
}}
// ====
class Rejected { public static void main(String[] args) {
  new Runnable() {};
}}
// ====
class Rejected { public static void main(String[] args) {
  new Rejected(1);
}}
// ====
class Rejected { public static void main(String[] args) {
  int a = 2147483648;
}}
// ====
class Rejected { public static void main(String[] args) {
  char c = 'ab';
}}
// ====
class Rejected { public static void main(String[] args) {
  String s = "open;
}}
// ====
class Rejected { public static void main(String[] args) {
  int a = 1
  int b = 2;
}}
// ====
class Rejected { static int twice(int n) { return n; } public static void main(String[] args) {
  twice(1;
}}
// ====
class Rejected { public static void main(String[] args) {
  int a = ;
}}
// ====
class Rejected { public static void main(String[] args) {
  if (true) int a = 1;
}}
// ====
class Rejected { public static void main(String[] args) {
  else {}
}}
// ====
class Rejected { public static void main(String[] args) {
  Object o = ""; if (o instanceof String s) {} s.length();
}}
// ====
class Rejected { public static void main(String[] args) {
  args.length = 1;
}}
// ====
class Rejected { public static void main(String[] args) {
  "a".lenght();
}}
// ====
class Rejected { public static void main(String[] args) {
  "a".substring("b");
}}
// ====
class Rejected { public static void main(String[] args) {
  System.out.printline("a");
}}
// ====
class Rejected { public static void main(String[] args) {
  Math.max(1);
}}
// ====
class Rejected { public static void main(String[] args) {
  Strng s;
}}
// ====
class Rejected { public static void main(String[] args) {
  Object o = "a"; boolean b = o instanceof java.util.List<String>;
}}
// ====
class Rejected { static void f() throws java.io.IOException {
  try { throw new java.io.IOException(); } catch (Exception e) { (e) = new Exception(); throw e; }
}}
