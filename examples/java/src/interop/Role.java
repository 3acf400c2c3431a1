package interop;

import jakarta.jms.BytesMessage;
import jakarta.jms.Connection;
import jakarta.jms.DeliveryMode;
import jakarta.jms.Destination;
import jakarta.jms.JMSException;
import jakarta.jms.Message;
import jakarta.jms.MessageProducer;
import jakarta.jms.Session;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;

/** The sending or receiving end of one test case, on a connection of its own. */
final class Role implements AutoCloseable {
  private final Message assignment;
  private final AtomicInteger count = new AtomicInteger();
  private Connection connection;
  private Session session;
  private MessageProducer producer;

  /** Returns once the broker has answered every attach. */
  Role(Broker broker, Message assignment) throws JMSException {
    this.assignment = assignment;
    String key = assignment.getStringProperty("PUBSUB_KEY");
    String queue = assignment.getStringProperty("P2P_QUEUE_AND_KEY_NAME");
    if (key == null && queue == null) {
      return;
    }
    connection = broker.connect();
    try {
      attach(key == null ? broker.queue(queue) : broker.topic(key));
    } catch (JMSException refusal) {
      close();
      throw refusal;
    }
  }

  /** Sends the messages of the case, and counts those that the broker has taken. */
  void send(String clientName) throws JMSException {
    String correlationId = UUID.randomUUID().toString();
    byte[] body = new byte[number("messageSize", 0)];
    int wanted = number("P2P_NUM_MESSAGES", number("PUBSUB_NUM_MESSAGES", 0));
    while (producer != null && count.get() < wanted) {
      BytesMessage message = session.createBytesMessage();
      message.writeBytes(body);
      message.setStringProperty("CLIENT_NAME", clientName);
      message.setJMSCorrelationID(correlationId);
      producer.send(message);
      count.incrementAndGet();
    }
  }

  /** How many messages it has sent, or all its receivers have received. */
  int count() {
    return count.get();
  }

  @Override
  public void close() throws JMSException {
    if (connection != null) {
      connection.close();
    }
  }

  private void attach(Destination address) throws JMSException {
    session = connection.createSession(false, Session.AUTO_ACKNOWLEDGE);
    if ("SENDER".equals(assignment.getStringProperty("ROLE"))) {
      producer = session.createProducer(address);
      producer.setDeliveryMode(DeliveryMode.NON_PERSISTENT);
      return;
    }
    for (int left = number("PUBSUB_NUM_RECEIVERS", 1); left > 0; --left) {
      session.createConsumer(address).setMessageListener(message -> count.incrementAndGet());
    }
  }

  private int number(String name, int otherwise) throws JMSException {
    return assignment.getObjectProperty(name) instanceof Number given
        ? given.intValue() : otherwise;
  }
}
