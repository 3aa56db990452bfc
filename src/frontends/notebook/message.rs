//! Jupyter's messages, and their signed form on the wire.

use std::collections::{HashSet, VecDeque};
use std::time::SystemTime;

use hmac_sha256::HMAC;
use serde_json::{Value, json};
use uuid::Uuid;

const PROTOCOL: &str = "5.3";

const DELIMITER: &[u8] = b"<IDS|MSG>";

/// How many signatures are remembered, so that a recorded message cannot be played again.
const REMEMBERED: usize = 1 << 16;

type Signature = [u8; 32];

/// A message whose signature was right.
#[derive(Clone, Default)]
pub(super) struct Request {
    /// The way back to the sender.
    route: Vec<Vec<u8>>,
    header: Value,
    pub content: Value,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Channel {
    Shell,
    Control,
    Stdin,
    IoPub,
}

pub(super) struct Response {
    pub channel: Channel,
    route: Vec<Vec<u8>>,
    pub kind: String,
    parent: Value,
    pub content: Value,
}

impl Request {
    pub fn kind(&self) -> &str {
        self.header["msg_type"].as_str().unwrap_or_default()
    }

    pub fn respond(&self, channel: Channel, kind: &str, content: Value) -> Response {
        let route = match channel {
            Channel::IoPub => vec![kind.into()],
            _ => self.route.clone(),
        };
        Response {
            channel,
            route,
            kind: kind.to_string(),
            parent: self.header.clone(),
            content,
        }
    }

    /// The reply that goes with this request. Its status is `ok` unless `content` has another.
    pub fn reply(&self, channel: Channel, mut content: Value) -> Response {
        if content["status"].is_null() {
            content["status"] = "ok".into();
        }
        self.respond(channel, &self.kind().replace("_request", "_reply"), content)
    }
}

pub(super) fn kernel_info() -> Value {
    let version = env!("CARGO_PKG_VERSION");
    json!({
        "protocol_version": PROTOCOL,
        "implementation": "polysol",
        "implementation_version": version,
        // The language's comments, strings and blocks are those of C.
        "language_info": {
            "name": "polysol",
            "version": version,
            "mimetype": "text/x-csrc",
            "file_extension": ".sol",
            "codemirror_mode": "text/x-csrc",
            "pygments_lexer": "c",
        },
        "banner": format!("polysol {version}. Type `help;` to begin."),
        "help_links": [],
    })
}

/// Signs what is sent, and checks what arrives.
pub(super) struct Signer {
    key: String,
    session: String,
    seen: HashSet<Signature>,
    /// The same signatures, the oldest first.
    arrivals: VecDeque<Signature>,
}

impl Signer {
    pub fn new(key: String) -> Signer {
        Signer {
            key,
            session: Uuid::new_v4().to_string(),
            seen: HashSet::new(),
            arrivals: VecDeque::new(),
        }
    }

    pub fn encode(&self, response: Response) -> Vec<Vec<u8>> {
        let header = json!({
            "msg_id": Uuid::new_v4().to_string(),
            "session": self.session,
            "username": "polysol",
            "date": humantime::format_rfc3339_micros(SystemTime::now()).to_string(),
            "msg_type": response.kind,
            "version": PROTOCOL,
        });
        let parts = [header, response.parent, json!({}), response.content]
            .map(|part| part.to_string().into_bytes());
        let signature = HMAC::mac(parts.concat(), &self.key).map(|byte| format!("{byte:02x}"));
        let mut frames = response.route;
        frames.extend([DELIMITER.to_vec(), signature.concat().into_bytes()]);
        frames.extend(parts);
        frames
    }

    /// Nothing of a message is parsed before its signature has been found right and new.
    pub fn decode(&mut self, frames: &[Vec<u8>]) -> Option<Request> {
        let (route, rest) = frames.split_at(frames.iter().position(|frame| frame == DELIMITER)?);
        let (signature, parts) = (from_hex(rest.get(1)?)?, rest.get(2..6)?);
        if !HMAC::verify(parts.concat(), &self.key, &signature) || !self.seen.insert(signature) {
            return None;
        }
        self.arrivals.push_back(signature);
        if self.arrivals.len() > REMEMBERED {
            self.seen.remove(&self.arrivals.pop_front()?);
        }
        let object = |part: &[u8]| serde_json::from_slice(part).ok().filter(Value::is_object);
        Some(Request {
            route: route.to_vec(),
            header: object(&parts[0])?,
            content: object(&parts[3])?,
        })
    }
}

fn from_hex(digits: &[u8]) -> Option<Signature> {
    let byte = |pair: &[u8]| u8::from_str_radix(str::from_utf8(pair).ok()?, 16).ok();
    digits
        .chunks(2)
        .map(byte)
        .collect::<Option<Vec<_>>>()?
        .try_into()
        .ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn signed(key: &str) -> Vec<Vec<u8>> {
        let message =
            Request::default().respond(Channel::Shell, "execute_request", json!({"code": "1;"}));
        Signer::new(key.into()).encode(message)
    }

    #[test]
    fn a_signed_message_is_accepted_once() {
        let (mut signer, frames) = (Signer::new("key".into()), signed("key"));
        let request = signer.decode(&frames).unwrap();
        assert_eq!(
            (request.kind(), &request.content["code"]),
            ("execute_request", &json!("1;"))
        );
        assert!(signer.decode(&frames).is_none());
    }

    #[test]
    fn any_other_message_is_dropped() {
        let (mut signer, frames) = (Signer::new("key".into()), signed("key"));
        assert!(signer.decode(&signed("other")).is_none());
        for index in 0..frames.len() {
            let [mut longer, mut emptied] = [frames.clone(), frames.clone()];
            longer[index].push(b' ');
            emptied[index].clear();
            for changed in [&longer, &emptied, &frames[..index]] {
                assert!(signer.decode(changed).is_none(), "frame {index}");
            }
        }
    }
}
