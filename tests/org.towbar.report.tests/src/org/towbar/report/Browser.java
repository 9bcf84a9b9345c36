package org.towbar.report;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A headless Chromium of the test's own, driven through its DevTools protocol. */
final class Browser implements AutoCloseable, WebSocket.Listener {
  private static final int PATIENCE_SECONDS = 120;

  private final Process process;
  private final WebSocket socket;
  private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
  private final StringBuilder partial = new StringBuilder();
  private final List<String> events = new ArrayList<>();
  private String session = "";
  private int lastId;

  /** Skips the test if Chromium is not installed, unless CI is set. */
  Browser(Path profile) throws IOException {
    Optional<Path> program =
        Stream.of(System.getenv("PATH").split(java.io.File.pathSeparator))
            .flatMap(
                folder ->
                    Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(
        program.isPresent() || "true".equals(System.getenv("CI")), "Chromium is not installed");
    // Its sandbox refuses to run as root, as builds in a container do.
    process =
        new ProcessBuilder(
                program.orElseThrow().toString(),
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--window-size=1600,1000",
                "--remote-debugging-port=0",
                "--user-data-dir=" + profile,
                "about:blank")
            .redirectErrorStream(true)
            .start();
    CompletableFuture<String> address = new CompletableFuture<>();
    new Thread(() -> watchOutput(address), "Chromium's output").start();
    try {
      socket =
          HttpClient.newHttpClient()
              .newWebSocketBuilder()
              .buildAsync(
                  URI.create(address.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join()), this)
              .join();
      String page = field(send("Target.createTarget", "{'url':'about:blank'}"), "targetId");
      session =
          field(
              send("Target.attachToTarget", "{'targetId':'%s','flatten':true}", page), "sessionId");
      List.of("Page", "Runtime", "Network", "Log")
          .forEach(domain -> send(domain + ".enable", "{}"));
    } catch (RuntimeException | AssertionError e) {
      process.destroyForcibly();
      throw e;
    }
  }

  private void watchOutput(CompletableFuture<String> address) {
    List<String> said = new ArrayList<>();
    try (BufferedReader output = process.inputReader()) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        said.add(line);
        if (line.startsWith("DevTools listening on ")) {
          address.complete(line.substring(line.indexOf("ws:")));
        }
      }
    } catch (IOException e) {
      said.add(e.toString());
    }
    address.completeExceptionally(new IOException("Chromium ended: " + said));
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
    partial.append(text);
    if (last) {
      messages.add(partial.toString());
      partial.setLength(0);
    }
    from.request(1);
    return null;
  }

  /** Calls a method, whose parameters are JSON with single quotes, and gives the answer. */
  String send(String method, String parameters, Object... values) {
    Object[] escaped =
        Stream.of(values)
            .map(
                value ->
                    new String(JsonStringEncoder.getInstance().quoteAsString(value.toString())))
            .toArray();
    String start = "{\"id\":" + ++lastId + ",";
    socket
        .sendText(
            start
                + (session.isEmpty() ? "" : "\"sessionId\":\"" + session + "\",")
                + "\"method\":\""
                + method
                + "\",\"params\":"
                + parameters.replace('\'', '"').formatted(escaped)
                + "}",
            true)
        .join();
    String answer = await(start);
    assertFalse(
        answer.startsWith(start + "\"error\"") || answer.contains("\"exceptionDetails\""), answer);
    return answer;
  }

  private String await(String start) {
    try {
      while (true) {
        String message = messages.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
        assertNotNull(message, "Chromium did not send " + start);
        if (message.startsWith(start)) {
          return message;
        }
        events.add(message);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    }
  }

  /** The first value of that name, at any depth. */
  static String field(String json, String name) {
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      while (parser.nextToken() != null) {
        if (parser.currentToken().isScalarValue() && name.equals(parser.currentName())) {
          return parser.getText();
        }
      }
      return "";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void open(Path page) {
    events.clear();
    send("Page.navigate", "{'url':'%s'}", page.toUri());
    until(
        "location.protocol == 'file:' && location.pathname.endsWith('%s') && document.readyState == 'complete'"
            .formatted(page.getFileName()));
  }

  /** The value of a JavaScript expression or of its promise, as text. */
  String get(String expression) {
    return field(
        send(
            "Runtime.evaluate",
            "{'expression':'%s','awaitPromise':true,'returnByValue':true}",
            expression),
        "value");
  }

  /** Waits until a JavaScript condition holds. */
  void until(String condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!get("Boolean(" + condition + ")").equals("true")) {
      assertTrue(
          System.nanoTime() < deadline && problems().isEmpty(),
          () -> "Never true: " + condition + " " + problems());
    }
  }

  /** Clicks with the mouse at a pixel, given as a JavaScript array. */
  void click(String pixel) {
    String[] at = get("(" + pixel + ").join()").split(",");
    for (String type : List.of("mousePressed", "mouseReleased")) {
      send(
          "Input.dispatchMouseEvent",
          "{'type':'%s','x':%s,'y':%s,'button':'left','clickCount':1}",
          type,
          at[0],
          at[1]);
    }
  }

  /**
   * Script errors, refusals, dialogs, and requests for anything but the page, since it was opened.
   */
  List<String> problems() {
    return events.stream()
        .filter(
            event ->
                Stream.of(
                            "Runtime.exceptionThrown",
                            "Log.entryAdded",
                            "Page.javascriptDialogOpening")
                        .anyMatch(event::contains)
                    || event.contains("\"Network.requestWillBeSent\"")
                        && !event.contains("\"type\":\"Document\"")
                        && !event.contains("\"url\":\"data:"))
        .toList();
  }

  private List<ProcessHandle> processes() {
    return Stream.concat(process.descendants(), Stream.of(process.toHandle())).toList();
  }

  /** The processor time that all its processes have used. */
  long cpuMs() {
    return processes().stream()
        .flatMap(each -> each.info().totalCpuDuration().stream())
        .mapToLong(Duration::toMillis)
        .sum();
  }

  @Override
  public void close() {
    List<ProcessHandle> all = processes();
    socket.abort();
    all.forEach(ProcessHandle::destroyForcibly);
    all.forEach(each -> each.onExit().completeOnTimeout(each, 2, TimeUnit.SECONDS).join());
  }
}
