package gearwise.web.api;

import org.apache.catalina.connector.Connector;
import org.apache.tomcat.util.buf.EncodedSolidusHandling;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.stereotype.Component;

/** An order code holds slashes, which a client encodes. They are passed on as they are, so they never part a path. */
@Component
final class EncodedSlashes implements TomcatConnectorCustomizer {
    @Override
    public void customize(Connector connector) {
        connector.setEncodedSolidusHandling(EncodedSolidusHandling.PASS_THROUGH.getValue());
    }
}
