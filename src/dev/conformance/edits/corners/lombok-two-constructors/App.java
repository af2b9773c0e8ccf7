package com.example.lomboktwoconstructors;

@Component
class Stock {}

@Component
class Prices {}

@Component
@RequiredArgsConstructor
@AllArgsConstructor
class Shop {
  private final Stock stock;
  private Prices prices;
}

@SpringBootApplication
public class App {
  public static void main(String[] args) throws Exception {
    SpringApplication.run(App.class, args);
  }
}
