package interop;

import jakarta.jms.Connection;
import jakarta.jms.Destination;
import jakarta.jms.InvalidDestinationException;
import jakarta.jms.JMSException;
import jakarta.jms.MessageConsumer;
import jakarta.jms.Session;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.apache.qpid.jms.JmsConnectionFactory;
import org.apache.qpid.jms.JmsQueue;
import org.apache.qpid.jms.JmsTopic;

/** Connects, and knows how this broker spells its addresses and virtual hosts. */
final class Broker {
  private final String host;
  private final int port;
  private final String virtualHost;
  private String virtualHostPrefix = "vhost:";
  private boolean hasQpidAddresses;

  Broker(String host, int port, String virtualHost) {
    this.host = host;
    this.port = port;
    this.virtualHost = virtualHost;
  }

  Connection connect() throws JMSException {
    try {
      return open();
    } catch (JMSException refusal) {
      if (virtualHostPrefix.isEmpty() || !refusal.toString().contains("Unknown hostname")) {
        throw refusal;
      }
      virtualHostPrefix = "";
      return open();
    }
  }

  /** The first subscription shows which form of addresses the broker has. */
  MessageConsumer subscribe(Session session, String key) throws JMSException {
    try {
      return session.createConsumer(topic(key));
    } catch (InvalidDestinationException refusal) {
      hasQpidAddresses = true;
      return session.createConsumer(topic(key));
    }
  }

  Destination topic(String key) {
    return new JmsTopic((hasQpidAddresses ? "amq.topic/" : "/exchange/amq.topic/") + key);
  }

  Destination queue(String name) {
    return new JmsQueue(hasQpidAddresses ? name : "/queue/" + name);
  }

  private Connection open() throws JMSException {
    String user = System.getenv("IOP_USERNAME");
    String url = "amqp://" + host + ":" + port + "?jms.connectTimeout=15000&jms.forceSyncSend=true"
        + "&jms.requestTimeout=15000&jms.sendTimeout=15000&jms.closeTimeout=2000"
        + "&amqp.saslMechanisms=" + (user == null ? "PLAIN,ANONYMOUS" : "PLAIN");
    if (!virtualHost.isEmpty()) {
      url += "&amqp.vhost="
          + URLEncoder.encode(virtualHostPrefix + virtualHost, StandardCharsets.UTF_8);
    }
    Connection connection = new JmsConnectionFactory(url).createConnection(
        user == null ? "guest" : user, System.getenv().getOrDefault("IOP_PASSWORD", "guest"));
    try {
      connection.start();
    } catch (JMSException refusal) {
      connection.close();
      throw refusal;
    }
    return connection;
  }
}
