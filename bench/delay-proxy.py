#!/usr/bin/env python3
"""A loopback proxy that holds back each reply of a server, as a network would.

Usage: delay-proxy.py PORT SERVER_PORT DELAY_MS

On SIGUSR1 it prints its totals as a line of JSON. It is in Python because Node's timers are only
accurate to a millisecond.
"""

import json
import select
import signal
import socket
import sys
import time
from collections import deque


class Proxy:
    def __init__(self, port: int, server_port: int, delay: float) -> None:
        self.listener = socket.create_server(("127.0.0.1", port))
        self.server_port, self.delay = server_port, delay
        self.other_end: dict[socket.socket, socket.socket] = {}
        self.to_server: set[socket.socket] = set()
        self.awaiting_reply: set[socket.socket] = set()
        # One delay for all keeps this in the order of arrival. No bytes stand for the connection's end.
        self.held: deque[tuple[float, socket.socket, bytes]] = deque()
        self.totals = {"round_trips": 0, "replies": 0, "held_ms": 0.0}

    def run(self) -> None:
        while True:
            timeout = max(0, self.held[0][0] + self.delay - time.monotonic()) if self.held else None
            # Unlike poll and epoll, select takes its timeout in microseconds.
            for ready in select.select([self.listener, *self.other_end], [], [], timeout)[0]:
                if ready is self.listener:
                    self.accept()
                elif ready in self.other_end:
                    self.receive(ready)
            self.release()

    def accept(self) -> None:
        client = self.listener.accept()[0]
        server = socket.create_connection(("127.0.0.1", self.server_port))
        for end in client, server:
            end.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.other_end |= {client: server, server: client}
        self.to_server.add(server)

    def receive(self, source: socket.socket) -> None:
        target = self.other_end[source]
        try:
            data = source.recv(65536)
        except ConnectionError:
            data = b""
        if not data:
            del self.other_end[source], self.other_end[target]
            for ends in self.to_server, self.awaiting_reply:
                ends -= {source, target}
            self.held.extend((time.monotonic(), end, b"") for end in (source, target))
        elif source in self.to_server:
            self.held.append((time.monotonic(), target, data))
            # Neither a notification nor the rest of a long reply is a round trip.
            self.totals["round_trips"] += source in self.awaiting_reply
            self.awaiting_reply.discard(source)
        else:
            self.awaiting_reply.add(target)
            send(target, data)

    def release(self) -> None:
        while self.held and (waited := time.monotonic() - self.held[0][0]) >= self.delay:
            _, target, data = self.held.popleft()
            if data:
                send(target, data)
                self.totals["replies"] += 1
                self.totals["held_ms"] += waited * 1000
            else:
                target.close()


def send(target: socket.socket, data: bytes) -> None:
    try:
        target.sendall(data)
    except ConnectionError:
        pass  # The next read finds the connection closed.


def main() -> None:
    port, server_port, delay_ms = sys.argv[1:]
    proxy = Proxy(int(port), int(server_port), float(delay_ms) / 1000)
    signal.signal(signal.SIGUSR1, lambda *_: print(json.dumps(proxy.totals), flush=True))
    print("listening", flush=True)
    proxy.run()


if __name__ == "__main__":
    main()
