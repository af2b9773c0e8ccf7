import {
  Async,
  Component,
  EnableAsync,
  PreDestroy,
  SpringApplication,
  SpringBootApplication,
  Thread,
} from 'boot-order';

@Component
class Uploader {
  @Async
  async upload(): Promise<void> {
    try {
      await Thread.sleep(1000);
      console.log('Uploaded');
    } catch {
      console.log('Upload interrupted');
    }
  }
}

@Component
class Journal {
  constructor(private readonly uploader: Uploader) {}

  @PreDestroy
  close(): void {
    this.uploader.upload();
    console.log('Upload accepted');
  }
}

@SpringBootApplication
@EnableAsync
class App {}

export async function main(args: string[]): Promise<void> {
  const beans = [App, Journal, Uploader];
  const context = await SpringApplication.run(beans, args);
  await context.close();
}
