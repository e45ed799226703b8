package hoare.server.playground;

import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * Keeps other web sites out. The user's browser would carry their requests to the loopback address,
 * either openly or under a name of theirs that resolves to it.
 */
final class Gate extends Handler.Wrapper {
  /** With any port, since a tunnel may change it. */
  private static final Pattern OWN_HOST =
      Pattern.compile("(127\\.0\\.0\\.1|localhost)(:\\d+)?", Pattern.CASE_INSENSITIVE);

  /** The last directive makes the browser refuse to turn any string into markup. */
  private static final String POLICY =
      "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
          + " require-trusted-types-for 'script'";

  Gate(Handler inside) {
    super(inside);
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws Exception {
    response
        .getHeaders()
        .put("Content-Security-Policy", POLICY)
        .put("Cross-Origin-Resource-Policy", "same-origin")
        .put("X-Content-Type-Options", "nosniff")
        .put(HttpHeader.CACHE_CONTROL, "no-store");
    if (isOwn(request.getHeaders())) {
      return super.handle(request, response, callback);
    }
    new Refusal(HttpStatus.FORBIDDEN_403, "The playground answers only its own page.")
        .write(response, callback);
    return true;
  }

  private static boolean isOwn(HttpFields headers) {
    String host = headers.get(HttpHeader.HOST);
    return host != null
        && OWN_HOST.matcher(host).matches()
        && headers.getValuesList(HttpHeader.ORIGIN).stream()
            .allMatch(("http://" + host)::equalsIgnoreCase);
  }
}
