package gearwise.web;

import org.apache.coyote.ContinueResponseTiming;
import org.apache.coyote.http11.AbstractHttp11Protocol;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.context.annotation.Bean;

/** The root of Spring's configuration; the settings are in {@code gearwise/web/server.properties}. */
@SpringBootApplication(proxyBeanMethods = false)
class Application {
    /** A client that asks before it sends a large body is refused before it sends any. */
    @Bean
    TomcatConnectorCustomizer continueOnlyWhenRead() {
        return connector -> ((AbstractHttp11Protocol<?>) connector.getProtocolHandler())
                .setContinueResponseTiming(ContinueResponseTiming.ON_REQUEST_BODY_READ.toString());
    }
}
