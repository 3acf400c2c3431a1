package interop;

import jakarta.jms.Connection;
import jakarta.jms.DeliveryMode;
import jakarta.jms.Destination;
import jakarta.jms.JMSException;
import jakarta.jms.Message;
import jakarta.jms.MessageProducer;
import jakarta.jms.Session;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A client of the Qpid interop specification on Qpid JMS, as docs/protocol.md describes it. */
public final class Client {
  private static final long SILENCE_SECONDS = 60;
  private static final Set<String> CASES = Set.of("TC1_DummyRun", "TC2_BasicP2P",
      "TC3_BasicPubSub", "TC4_P2PMessageSize", "TC5_PubSubMessageSize");

  private final Broker broker;
  private final String name;
  private final BlockingQueue<Message> requests = new LinkedBlockingQueue<>();
  private final Map<Destination, MessageProducer> producers = new HashMap<>();
  private Session replies;
  private Role role;

  private Client(Broker broker, String name) {
    this.broker = broker;
    this.name = name;
  }

  /** Takes -b HOST, -p PORT, -v VHOST and --name NAME. */
  public static void main(String[] arguments) throws InterruptedException {
    Map<String, String> options =
        new HashMap<>(Map.of("-b", "localhost", "-p", "5672", "-v", "", "--name", "java"));
    for (int i = 0; i < arguments.length; i += 2) {
      if (i + 1 == arguments.length || options.replace(arguments[i], arguments[i + 1]) == null) {
        exit(2, "usage: [-b HOST] [-p PORT] [-v VHOST] [--name NAME]");
      }
    }
    if (!options.get("-p").matches("[0-9]{1,5}")) {
      exit(2, "the port must be a number");
    }
    int port = Integer.parseInt(options.get("-p"));
    Broker broker = new Broker(options.get("-b"), port, options.get("-v"));
    try (Connection control = broker.connect()) {
      new Client(broker, options.get("--name")).serve(control);
    } catch (JMSException cause) {
      exit(1, "no control connection to the broker: " + cause.getMessage());
    }
    System.exit(0);
  }

  private static void exit(int status, String cause) {
    System.err.println(cause);
    System.exit(status);
  }

  private void serve(Connection control) throws JMSException, InterruptedException {
    Session listening = control.createSession(false, Session.AUTO_ACKNOWLEDGE);
    for (String key : List.of("iop.control", privateKey())) {
      broker.subscribe(listening, key).setMessageListener(requests::add);
    }
    replies = control.createSession(false, Session.AUTO_ACKNOWLEDGE);
    control.setExceptionListener(cause -> exit(1, "lost the broker: " + cause.getMessage()));
    System.out.println("ready name=" + name);

    Message request = requests.take();
    while (!"TERMINATE".equals(request.getStringProperty("CONTROL_TYPE"))) {
      try {
        handle(request);
      } catch (JMSException cause) {
        System.err.println("a request stays unanswered: " + cause.getMessage());
      }
      request = requests.poll(SILENCE_SECONDS, TimeUnit.SECONDS);
      if (request == null) {
        exit(1, "heard nothing for " + SILENCE_SECONDS + " s");
      }
    }
    control.setExceptionListener(null);
  }

  private void handle(Message request) throws JMSException {
    switch (String.valueOf(request.getStringProperty("CONTROL_TYPE"))) {
      case "INVITE" -> {
        String test = request.getStringProperty("TEST_NAME");
        reply(request, test == null || CASES.contains(test) ? "ENLIST" : "DECLINE",
            Map.of("CLIENT_NAME", name, "CLIENT_PRIVATE_CONTROL_KEY", privateKey()));
      }
      case "ASSIGN_ROLE" -> {
        if (role != null) {
          role.close();
          role = null;
        }
        role = new Role(broker, request);
        reply(request, "ACCEPT_ROLE", Map.of());
      }
      case "START" -> {
        try {
          if (role != null) {
            role.send(name);
          }
        } finally {
          report(request);
        }
      }
      case "STATUS_REQUEST" -> report(request);
      default -> {
        // It is for clients with the extensions.
      }
    }
  }

  private void report(Message request) throws JMSException {
    reply(request, "REPORT", Map.of("MESSAGE_COUNT", role == null ? 0 : role.count()));
  }

  private void reply(Message request, String type, Map<String, Object> headers)
      throws JMSException {
    Destination address = request.getJMSReplyTo();
    if (address == null) {
      return;
    }
    if (!producers.containsKey(address)) {
      producers.put(address, replies.createProducer(address));
      producers.get(address).setDeliveryMode(DeliveryMode.NON_PERSISTENT);
    }
    Message message = replies.createTextMessage("");
    message.setStringProperty("CONTROL_TYPE", type);
    for (Map.Entry<String, Object> header : headers.entrySet()) {
      message.setObjectProperty(header.getKey(), header.getValue());
    }
    message.setJMSCorrelationID(request.getJMSCorrelationID());
    producers.get(address).send(message);
  }

  private String privateKey() {
    return "iop.control." + name;
  }
}
