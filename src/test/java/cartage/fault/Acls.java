package cartage.fault;

import static cartage.jobs.kafka.Broker.await;

import cartage.jobs.kafka.Topics;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AccessControlEntryFilter;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclBindingFilter;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;

/** The ACLs of one topic. Without any it is open to all, and closing this removes them again. */
public final class Acls implements AutoCloseable {
  /** For the broker. */
  static final Map<String, String> AUTHORIZER =
      Map.of(
          "authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
          "allow.everyone.if.no.acl.found", "true");

  /** Who Cartage and the tests are, on a listener without authentication. */
  public static final String US = "User:ANONYMOUS";

  private final Admin admin;
  private final ResourcePattern topic;

  public Acls(Topics cluster, String topic) {
    this.admin = cluster.admin();
    this.topic = new ResourcePattern(ResourceType.TOPIC, topic, PatternType.LITERAL);
  }

  /** From the first ACL on, whatever none allows is refused. */
  public void allow(String principal, AclOperation operation) {
    var acl =
        new AclBinding(
            topic, new AccessControlEntry(principal, "*", operation, AclPermissionType.ALLOW));
    await(admin.createAcls(List.of(acl)).all());
    ExpectedJobs.eventually("the broker to have the ACL")
        .until(() -> !await(admin.describeAcls(acl.toFilter()).values()).isEmpty());
  }

  @Override
  public void close() {
    try (admin) {
      await(
          admin
              .deleteAcls(
                  List.of(new AclBindingFilter(topic.toFilter(), AccessControlEntryFilter.ANY)))
              .all());
    }
  }
}
