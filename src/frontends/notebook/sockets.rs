//! The thread that serves the five ZeroMQ sockets. It answers the heartbeat and the control
//! channel itself, and hands other requests to the session.

use std::net::TcpListener;
use std::sync::mpsc::{Receiver, Sender, channel};
use std::thread::JoinHandle;
use std::time::Duration;

use polysol_core::Canceller;
use serde_json::json;
use tokio::sync::mpsc;
use tokio::time::{Instant, interval, sleep, sleep_until};
use zeromq::{
    PubSocket, RepSocket, RouterSocket, Socket, SocketRecv, SocketSend, ZmqMessage, ZmqResult,
};

use super::connection::Connection;
use super::message::{Channel, Request, Response, Signer, kernel_info};
use crate::base::error::{Error, Result};

/// The responses that may wait before the session has to.
const BACKLOG: usize = 256;

/// Printed lines are collected for this long: front ends choke on a message for each.
const BATCH_TIME: Duration = Duration::from_millis(50);

/// The time that the last messages get to leave.
const LINGER: Duration = Duration::from_millis(100);

/// The session's side of the sockets.
pub(super) struct Link {
    /// It closes when the kernel is to end.
    pub requests: Receiver<Request>,
    /// What the user types when asked.
    pub answers: Receiver<Request>,
    pub responses: Outbox,
}

#[derive(Clone)]
pub(super) struct Outbox(mpsc::Sender<Response>);

impl Outbox {
    pub fn send(&self, response: Response) {
        // If the sockets are gone, the session learns of it from `requests`.
        let _ = self.0.blocking_send(response);
    }
}

pub(super) fn start(
    connection: Connection,
    canceller: Canceller,
) -> Result<(Link, JoinHandle<Result<()>>)> {
    let ((request_sender, requests), (answer_sender, answers)) = (channel(), channel());
    let (responses, outgoing) = mpsc::channel(BACKLOG);
    let failed = |error| Error::io("cannot start the kernel", &error);
    let runtime = tokio::runtime::Builder::new_current_thread()
        .enable_all()
        .build()
        .map_err(failed)?;
    let serve = async move {
        tokio::spawn(echo(bound(connection.heartbeat).await?));
        let sockets = Sockets {
            shell: bound(connection.shell).await?,
            control: bound(connection.control).await?,
            stdin: bound(connection.stdin).await?,
            iopub: bound(connection.iopub).await?,
            signer: Signer::new(connection.key),
            canceller,
            requests: Some(request_sender),
            answers: answer_sender,
            batch: None,
        };
        sockets.serve(outgoing).await;
        Ok(())
    };
    let thread = std::thread::Builder::new().spawn(move || runtime.block_on(serve));
    Ok((
        Link {
            requests,
            answers,
            responses: Outbox(responses),
        },
        thread.map_err(failed)?,
    ))
}

async fn bound<S: Socket>(listener: TcpListener) -> Result<S> {
    let mut socket = S::new();
    match socket.bind_listener(listener).await {
        Ok(_) => Ok(socket),
        Err(error) => Err(Error::new(format!("cannot open a socket: {error}"))),
    }
}

async fn echo(mut heartbeat: RepSocket) {
    loop {
        match heartbeat.recv().await {
            Ok(ping) => drop(heartbeat.send(ping).await),
            Err(_) => sleep(BATCH_TIME).await,
        }
    }
}

/// The process that started the kernel, if that is Jupyter and wants it to end with it.
fn launcher() -> Option<u32> {
    #[cfg(unix)]
    if std::env::var_os("JPY_PARENT_PID").is_some() {
        return Some(std::os::unix::process::parent_id());
    }
    None
}

struct Sockets {
    shell: RouterSocket,
    control: RouterSocket,
    stdin: RouterSocket,
    iopub: PubSocket,
    signer: Signer,
    canceller: Canceller,
    /// `None` once the kernel is ending.
    requests: Option<Sender<Request>>,
    answers: Sender<Request>,
    /// Printed text that waits for more, until this moment.
    batch: Option<(Response, Instant)>,
}

impl Sockets {
    async fn serve(mut self, mut outgoing: mpsc::Receiver<Response>) {
        let (first_launcher, mut watch) = (launcher(), interval(Duration::from_secs(1)));
        loop {
            let due = self.batch.as_ref().map(|batch| batch.1);
            tokio::select! {
                frames = self.shell.recv() => self.receive(Channel::Shell, frames).await,
                frames = self.control.recv() => self.receive(Channel::Control, frames).await,
                frames = self.stdin.recv() => self.receive(Channel::Stdin, frames).await,
                response = outgoing.recv() => match response {
                    Some(response) => self.enqueue(response).await,
                    None => break,
                },
                () = sleep_until(due.unwrap_or_else(Instant::now)), if due.is_some() => self.flush().await,
                _ = watch.tick() => {
                    if launcher() != first_launcher {
                        self.requests = None;
                    }
                    // Again each time, because a cell that was waiting resets it.
                    if self.requests.is_none() {
                        self.canceller.cancel();
                    }
                }
            }
        }
        self.flush().await;
        sleep(LINGER).await;
    }

    async fn receive(&mut self, channel: Channel, frames: ZmqResult<ZmqMessage>) {
        let frames: Vec<_> = frames
            .iter()
            .flat_map(ZmqMessage::iter)
            .map(|frame| frame.to_vec())
            .collect();
        let Some(request) = self.signer.decode(&frames) else {
            return;
        };
        let content = match (channel, request.kind()) {
            (Channel::Stdin, "input_reply") => return drop(self.answers.send(request)),
            (_, "shutdown_request") => {
                self.requests = None;
                self.canceller.cancel();
                json!({"restart": request.content["restart"] == true})
            }
            (Channel::Control, "interrupt_request") => {
                self.canceller.cancel();
                json!({})
            }
            (Channel::Control, "kernel_info_request") => kernel_info(),
            (Channel::Shell, _) => {
                if let Some(session) = &self.requests {
                    let _ = session.send(request);
                }
                return;
            }
            _ => return,
        };
        self.send(request.reply(channel, content)).await;
    }

    async fn enqueue(&mut self, response: Response) {
        if response.kind != "stream" {
            self.flush().await;
            return self.send(response).await;
        }
        if let Some((batch, _)) = &mut self.batch
            && batch.content["name"] == response.content["name"]
            && let serde_json::Value::String(text) = &mut batch.content["text"]
        {
            return text.push_str(response.content["text"].as_str().unwrap_or_default());
        }
        self.flush().await;
        self.batch = Some((response, Instant::now() + BATCH_TIME));
    }

    async fn flush(&mut self) {
        if let Some((response, _)) = self.batch.take() {
            self.send(response).await;
        }
    }

    async fn send(&mut self, response: Response) {
        let channel = response.channel;
        let mut frames = self.signer.encode(response).into_iter();
        let mut message = ZmqMessage::from(frames.next().unwrap_or_default());
        frames.for_each(|frame| message.push_back(frame.into()));
        // A front end that has gone away needs no answer.
        let _ = match channel {
            Channel::Shell => self.shell.send(message).await,
            Channel::Control => self.control.send(message).await,
            Channel::Stdin => self.stdin.send(message).await,
            Channel::IoPub => self.iopub.send(message).await,
        };
    }
}
