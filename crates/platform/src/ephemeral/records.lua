-- Every change to a code, counter or lock in Redis. KEYS[1] is a hash with one subject's records
-- of one kind, as JSON by scope; KEYS[2] lists the locks in force. The time is the caller's.
--
-- Answers {granted, the record, {scope, before, after, ...}}, with '' for a record that is absent.

local hash, locked = KEYS[1], KEYS[2]
local action, now, scope = ARGV[1], tonumber(ARGV[2]), ARGV[3]
local changes = {}

local function outlast(key, moment)
    if redis.call('PTTL', key) < moment - now then
        redis.call('PEXPIRE', key, math.max(moment - now, 1))
    end
end

local function read(field)
    return redis.call('HGET', hash, field) or ''
end

local function write(field, text)
    local before = read(field)
    if before == text then return end
    for _, part in ipairs({field, before, text}) do table.insert(changes, part) end

    local record = text ~= '' and cjson.decode(text) or {}
    if text == '' then
        redis.call('HDEL', hash, field)
    else
        redis.call('HSET', hash, field, text)
        outlast(hash, record.kept_until)
    end
    if (record.locked_until or 0) > now then
        redis.call('ZREMRANGEBYSCORE', locked, '-inf', now)
        redis.call('ZADD', locked, record.locked_until, hash .. ':' .. field)
        outlast(locked, record.locked_until)
    elseif before:find('locked_until') then
        redis.call('ZREM', locked, hash .. ':' .. field)
    end
end

-- A hash expires with its last record, so those that ended before it are dropped here.
local function load()
    local all, wanted = redis.call('HGETALL', hash), nil
    for i = 1, #all, 2 do
        local record = cjson.decode(all[i + 1])
        if record.kept_until <= now then
            redis.call('HDEL', hash, all[i])
        elseif all[i] == scope then
            wanted = record
        end
    end
    return wanted
end

local function save(record)
    write(scope, cjson.encode(record))
    return true
end

-- Codes are listed newest first, and only that one can be live.
local function live_code()
    local record = load()
    if record and record.codes[1].state == 'live' then return record, record.codes[1] end
end

local actions = {}

function actions.claim_hit(max, length)
    local counter = load() or {hits = 0, resets_at = now + length, kept_until = now + length}
    if counter.hits >= tonumber(max) then return false end
    counter.hits = counter.hits + 1
    return save(counter)
end

function actions.claim_guess(guesses, first, longest, kept)
    local lock = load() or {guesses = 0, length = 0, locked_until = 0}
    if lock.locked_until > now then return false end
    lock.guesses = lock.guesses + 1
    if lock.guesses % guesses == 0 then
        lock.length = lock.length == 0 and tonumber(first) or math.min(lock.length * 2, tonumber(longest))
        lock.locked_until = now + lock.length
    end
    lock.kept_until = math.max(now, lock.locked_until) + kept
    return save(lock)
end

function actions.issue_code(code_hash, expires_at, kept)
    local record = load() or {codes = {}, kept_until = 0}
    local codes = {{hash = code_hash, state = 'live', guesses = 0, issued_at = now, expires_at = tonumber(expires_at)}}
    for _, code in ipairs(record.codes) do
        if code.state == 'live' then code.state = 'replaced' end
        if code.expires_at + kept > now then table.insert(codes, code) end
    end
    return save({codes = codes, kept_until = math.max(record.kept_until, expires_at + kept)})
end

function actions.claim_code_guess(allowed)
    local record, code = live_code()
    if not code or code.guesses >= tonumber(allowed) then return false end
    code.guesses = code.guesses + 1
    return save(record)
end

function actions.spend_code(code_hash)
    local record, code = live_code()
    if not code or code_hash and (code.hash ~= code_hash or code.expires_at <= now) then return false end
    code.state = 'spent'
    return save(record)
end

-- Without a scope, all of them.
function actions.drop()
    for _, field in ipairs(scope == '' and redis.call('HKEYS', hash) or {scope}) do write(field, '') end
    return true
end

-- A record that someone else has changed since stays as it is.
function actions.undo(before, after)
    if read(scope) == after then write(scope, before) end
    return true
end

local granted = actions[action](unpack(ARGV, 4))
return {granted and 1 or 0, read(scope), changes}
