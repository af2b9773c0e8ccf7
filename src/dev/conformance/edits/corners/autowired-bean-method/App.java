package com.example.autowiredbeanmethod;

@Component
class Stock {}

record Shop(Stock stock) {}

@Configuration
class Shops {
  @Bean
  @Autowired
  Shop shop(Stock stock) {
    return new Shop(stock);
  }
}

@SpringBootApplication
public class App {
  public static void main(String[] args) throws Exception {
    SpringApplication.run(App.class, args);
  }
}
