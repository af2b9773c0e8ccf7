package shop;

import jakarta.annotation.PostConstruct;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.annotation.Profile;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

@SpringBootApplication
public class Shop {
  public static void main(String[] args) {
    SpringApplication.run(Shop.class, args);
  }
}

@Component
class Prices {
  @PostConstruct
  void load() {}

  @EventListener(ApplicationReadyEvent.class)
  void announce() {}
}

@Component
@Profile("dev")
class Seed implements CommandLineRunner {
  public void run(String... args) {}
}

@Component
@Profile("broken")
class Basket {
  @Autowired Prices prices;

  Basket() {
    prices.load();
  }
}
