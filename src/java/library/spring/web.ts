import { httpGet } from '../../../runtime/boot/port';
import { perRun } from '../../../runtime/process/run';
import { call } from '../../vm/calls';
import { allocate } from '../../vm/class-loader';
import { ABSTRACT, declare } from '../../vm/library-classes';
import { newThrowable } from '../../vm/throwables';
import { declareThrowable } from '../lang/throwable';

const servletContext = perRun(() =>
  allocate('ApplicationContextFacade', { cookies: allocate('ApplicationSessionCookieConfig') }),
);

declareThrowable('jakarta.servlet', 'class ServletException extends Exception', 'all');
declare('jakarta.servlet', 'interface SessionCookieConfig', {
  'void setName(String)': (self, name) => void (self.cookieName = name),
  'String getName()': (self) => self.cookieName ?? null,
});
declare('jakarta.servlet', 'interface ServletContext', {
  'SessionCookieConfig getSessionCookieConfig()': (self) => self.cookies,
});
declare('org.apache.catalina.core', 'class ApplicationContextFacade implements ServletContext');
declare(
  'org.apache.catalina.core',
  'class ApplicationSessionCookieConfig implements SessionCookieConfig',
);

declare('org.springframework.boot.web.servlet', 'interface ServletContextInitializer', {
  'void onStartup(ServletContext) throws ServletException': ABSTRACT,
  onStartup: (self) => call(self, 'onStartup(ServletContext)', servletContext()),
});

// The examples' own client, which a download has as examples/support/Http.java.
declare('com.example.support', 'final class Http', {
  'static String get(String)': (path: string) => {
    if (!path.startsWith('/'))
      throw newThrowable('IllegalArgumentException', `The path must start with a slash: ${path}`);
    return httpGet(path);
  },
});
