package com.example.valuenonumber;

@Component
class Settings {
  @Value("ten")
  int setting;
}

@SpringBootApplication
public class App {
  public static void main(String[] args) throws Exception {
    SpringApplication.run(App.class, args);
  }
}
