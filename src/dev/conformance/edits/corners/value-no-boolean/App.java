package com.example.valuenoboolean;

@Component
class Settings {
  @Value("maybe")
  boolean setting;
}

@SpringBootApplication
public class App {
  public static void main(String[] args) throws Exception {
    SpringApplication.run(App.class, args);
  }
}
