package org.arcwise.portal.accounts.people;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import org.arcwise.portal.mail.Post;

/** Mails one-time links. At once and not through the queue of alerts, which would have to store their secrets. */
@ApplicationScoped
class LinkMail {
    private final Post post;

    LinkMail(Post post) {
        this.post = post;
    }

    /** The link stays good if this fails, so that it can be passed on by hand. */
    People.IssuedLink send(People.IssuedLink link, String subject) {
        String address = link.account().email();
        if (address == null || !post.isSetUp()) {
            return link;
        }
        String text =
                "Your username in Arcwise is %s. Choose your password here:\n\n%s\n\nThe link works once, and for %d days."
                        .formatted(link.account().username(), link.url(), AccountLink.LIFETIME.toDays());
        try {
            post.send(address, subject, text);
            return new People.IssuedLink(link.account(), link.url(), true, null);
        } catch (IOException e) {
            return new People.IssuedLink(link.account(), link.url(), false, e.getMessage());
        }
    }
}
