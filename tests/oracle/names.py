"""What a name stands for once counts are expanded.

A thing's path holds the copies of the counted blocks around it, then its own name:
`("train.2", "pump.1")`.
"""

import re

NAME = re.compile(r"(?<![\w.])[A-Za-z_]\w*(?:\.\d+)?")


def mentioned(value):
    """Every word in the values of a block, so that a new kind need not list its inputs."""
    if isinstance(value, str):
        return [value, *NAME.findall(value)]
    if isinstance(value, dict):
        value = [inner for key, inner in value.items() if key != "description"]
    if isinstance(value, list):
        return [word for inner in value for word in mentioned(inner)]
    return []


class Names:
    def __init__(self, model):
        self.model = model
        self.elements = model.get("elements", {})
        self.blocks = model.get("blocks", {})
        self.specs = self.elements | self.blocks
        self.inside = {name: self._inside(name) for name in self.blocks}

    def base(self, name):
        return name if name in self.specs else name.rpartition(".")[0]

    def spec(self, path):
        return self.specs[self.base(path[-1])]

    def is_element(self, path):
        return self.base(path[-1]) in self.elements

    def paths(self, name, scope=()):
        """The things that `name` stands for, seen from inside the block copies in `scope`."""
        base = self.base(name)
        owners = tuple(copy for copy in scope if base in self.inside[self.base(copy)])
        count = self._count(base) if name == base else 1
        if count == 1:
            return [(*owners, name)]
        return [(*owners, f"{name}.{index + 1}") for index in range(count)]

    def scope_in(self, path):
        """The scope of the names that the thing at `path` uses."""
        is_block_copy = not self.is_element(path) and path[-1] not in self.specs
        return path if is_block_copy else path[:-1]

    def elements_in(self, block, scope=(), with_givens=False):
        """The paths of the elements in a block or a list of names, each once."""
        found = {}
        for name in self._named(block):
            for path in self.paths(name, scope):
                inner = self.spec(path)
                if self.is_element(path):
                    found[path] = None
                    inner = inner.get("given") if with_givens else None
                found |= dict.fromkeys(self.elements_in(inner, self.scope_in(path), with_givens))
        return list(found)

    def members(self, group):
        if "members" in group:
            return self.elements_in(group["members"])
        copied = {n for block in self.blocks if self._count(block) > 1 for n in self.inside[block]}
        return self.elements_in([name for name in self.specs if name not in copied])

    def written_blocks(self, block, scope=(), seen=None):
        """Each mapping that the block is built of or depends on, with its scope; each once."""
        seen = set() if seen is None else seen
        waiting = [block]
        while waiting:
            if isinstance(value := waiting.pop(), dict):
                yield value, scope
            if isinstance(value, dict | list):
                waiting += value.values() if isinstance(value, dict) else value
        for path in (path for name in self._named(block) for path in self.paths(name, scope)):
            if path not in seen:
                seen.add(path)
                inner = self.spec(path).get("given") if self.is_element(path) else self.spec(path)
                yield from self.written_blocks(inner, self.scope_in(path), seen)

    def size(self, entries, scope=()):
        """How many entries of a list hold an element, with each count expanded."""
        things = [(each, scope) for each in entries if isinstance(each, dict)]
        for path in (
            p for name in entries if isinstance(name, str) for p in self.paths(name, scope)
        ):
            things.append((path[-1], path[:-1]))
        return sum(bool(self.elements_in(*thing)) for thing in things)

    def _count(self, name):
        spec = self.specs[name]
        return int(spec.get("count", 1)) if isinstance(spec, dict) else 1

    def _named(self, block):
        return [word for word in dict.fromkeys(mentioned(block)) if self.base(word) in self.specs]

    def _inside(self, block):
        direct = {self.base(name) for name in self._named(self.blocks[block])}
        return direct.union(*(self._inside(name) for name in direct if name in self.blocks))
