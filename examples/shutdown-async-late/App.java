package com.example.shutdownasynclate;

import jakarta.annotation.PreDestroy;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.stereotype.Component;

@Component
class Uploader {
  @Async
  public void upload() {
    try {
      Thread.sleep(1000);
      System.out.println("Uploaded");
    } catch (InterruptedException interrupted) {
      System.out.println("Upload interrupted");
    }
  }
}

@Component
class Journal {
  private final Uploader uploader;

  Journal(Uploader uploader) {
    this.uploader = uploader;
  }

  @PreDestroy
  void close() {
    uploader.upload();
    System.out.println("Upload accepted");
  }
}

@SpringBootApplication
@EnableAsync
public class App {
  public static void main(String[] args) {
    SpringApplication.run(App.class, args).close();
  }
}
