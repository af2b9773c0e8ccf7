package com.example.lombokdata;

@Data
class Item {
  private String name = "tea";
  private int[] sizes = {1, 2};
  private String[] tags = {"hot"};
  private transient int visits;
  private Long id = 7L;
  private boolean fresh;

  public String getName() {
    return name.toUpperCase();
  }
}

@Data
class Offer extends Item {
  private int percent;
}

@Data
class Coupon {
  private String code = "a";

  @Override
  public int hashCode() {
    return 1;
  }
}

@Slf4j
enum Size {
  SMALL;

  static final boolean HAS_LOGGER = log != null;
}

@Component
class Shop {
  @PostConstruct
  void open() {
    Item visited = new Item();
    visited.setVisits(3);
    System.out.println(visited + " " + visited.hashCode() + " " + visited.equals(new Item()));
    System.out.println(new Item().equals(new Offer()) + " " + new Coupon().equals(new Coupon()));
    System.out.println(Size.HAS_LOGGER);
  }
}

@SpringBootApplication
public class App {
  public static void main(String[] args) throws Exception {
    SpringApplication.run(App.class, args);
  }
}
